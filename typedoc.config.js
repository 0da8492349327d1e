import {globSync} from 'tinyglobby';

export default {
  entryPoints: ['src/base/base.ts', ...globSync('src/goog/**/[a-z]*.ts')],
  tsconfig: 'src/goog/tsconfig.json',
  out: 'docs/api',
  readme: 'none',
  excludePrivate: true,
  disableSources: true,
  excludeTags: [
    '@closure',
    '@provide',
    '@output',
    '@copied',
    '@suppress',
    '@noinline',
    '@nosideeffects',
    '@nocollapse',
    '@override',
  ],
  validation: {notExported: false},
  logLevel: 'Error',
};
