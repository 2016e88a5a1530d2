export * from '../theme';
