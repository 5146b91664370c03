import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

const MAY_IMPORT = {
  core: [],
  formats: ['core'],
  threads: ['core', 'formats'],
  database: ['core'],
  'api-client': ['core'],
  server: ['core', 'formats', 'threads', 'database', 'api-client'],
  web: ['core', 'api-client'],
  cli: ['core', 'formats', 'threads', 'api-client', 'server'],
  tools: ['core', 'formats', 'threads', 'database', 'api-client', 'server'],
};

const depConstraints = Object.entries(MAY_IMPORT).map(([project, allowed]) => ({
  sourceTag: `scope:${project}`,
  onlyDependOnLibsWithTags: allowed.map((name) => `scope:${name}`),
  ...(project === 'core' && { allowedExternalImports: ['zod', 'vitest', 'fast-check'] }),
}));

export default ts.config(
  { ignores: ['dist', '.nx', '**/generated', '**/*.generated.d.ts'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    plugins: { '@nx': nx },
    languageOptions: { globals: globals.node },
    rules: {
      '@nx/enforce-module-boundaries': ['error', { depConstraints }],
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      eqeqeq: ['error', 'smart'],
    },
  },
  {
    files: ['{apps,libs}/*/src/**/*.ts'],
    ignores: ['**/*.test.ts', 'apps/web/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  {
    files: ['apps/web/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
);
