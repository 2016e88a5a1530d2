export const bareHosts = (): null => null;
