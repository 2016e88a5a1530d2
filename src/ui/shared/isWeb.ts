export const isWeb: boolean = false;
