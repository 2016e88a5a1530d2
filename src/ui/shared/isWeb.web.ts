export const isWeb: boolean = true;
