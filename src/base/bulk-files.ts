export * from './disk/bulk';
