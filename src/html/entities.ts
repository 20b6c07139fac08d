export * from '../doxygen/entities';
