/** Keeps content at a readable width on a desktop. */
export const column = { width: '100%', maxWidth: 720, alignSelf: 'center' } as const;
