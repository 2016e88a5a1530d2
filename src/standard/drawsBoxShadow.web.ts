export const drawsBoxShadow = (): boolean => true;
