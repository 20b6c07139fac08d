import type { Command } from 'commander';

export interface CommandModule {
  /** Gives the command its description, arguments, options, examples and action. */
  define(command: Command): void;
}

/** The subcommands, each loaded on demand. Start-up time matters, since build tools start gmmdoc once for each file. */
export const commands: Readonly<Record<string, () => Promise<CommandModule>>> = {
  build: () => import('./build'),
  site: () => import('./site'),
  generate: () => import('./generate'),
  comment: () => import('./comment'),
  doubts: () => import('./doubts'),
  examples: () => import('./examples'),
  'wrap-init': () => import('./wrap-init'),
  defs: () => import('./defs'),
  coverage: () => import('./coverage'),
  postprocess: () => import('./postprocess'),
  install: () => import('./install'),
  devhelp: () => import('./devhelp'),
  docset: () => import('./docset'),
  manual: () => import('./manual'),
  check: () => import('./check'),
  update: () => import('./update'),
  diff: () => import('./diff'),
  init: () => import('./init'),
  env: () => import('./env'),
  path: () => import('./path'),
};
