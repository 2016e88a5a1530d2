/** Whether only a browser knows this colour's value. */
export const isCssColor = (text: string): boolean => text.startsWith('var(');
