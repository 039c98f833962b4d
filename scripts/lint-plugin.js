// The project's own lint rules.
import { readFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';

const noPow = {
  create(context) {
    const message = '** and Math.pow round differently between Node versions. Use power() or square().';
    const report = (node) => context.report({ node, message });
    return {
      'BinaryExpression[operator="**"]': report,
      'AssignmentExpression[operator="**="]': report,
      'MemberExpression[object.name="Math"][property.name="pow"]': report,
    };
  },
};

const FILE_FREE_PACKAGES = ['@dropspec/common', '@dropspec/physics', '@dropspec/sweep'];

/** Why this package may not import `source`, if it may not. */
function objection(manifest, packageRoot, file, source) {
  if (source.startsWith('@dropspec/') && !manifest.dependencies?.[source.split('/', 2).join('/')]) {
    return `Imports point one way: ${manifest.name} does not depend on ${source}.`;
  }
  const leavesPackage =
    source.startsWith('.') && !resolve(dirname(file), source).startsWith(packageRoot + sep);
  if (leavesPackage && !source.endsWith('/package.json')) return 'Import another package by its name.';
  if (/^(bullmq|ioredis)/.test(source) && manifest.name !== '@dropspec/queue') {
    return 'Only @dropspec/queue knows Redis.';
  }
  if (source.startsWith('node:fs') && FILE_FREE_PACKAGES.includes(manifest.name)) {
    return `${manifest.name} knows no files.`;
  }
  return undefined;
}

const importDirection = {
  create(context) {
    const packageRoot = context.filename.slice(0, context.filename.lastIndexOf(`${sep}src${sep}`));
    const manifest = JSON.parse(readFileSync(resolve(packageRoot, 'package.json'), 'utf8'));
    const check = (node) => {
      const source = node.source?.value;
      const message = source && objection(manifest, packageRoot, context.filename, source);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

export default {
  meta: { name: 'dropspec' },
  rules: { 'no-pow': noPow, 'import-direction': importDirection },
};
