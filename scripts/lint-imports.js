// Two ESLint rules for the layout in docs/architecture.md. Both count type imports and import() too.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const importsByFile = new Map();

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const names = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
    const local = names.filter((name) => name.startsWith('.') && name.endsWith('.ts'));
    importsByFile.set(
      file,
      local.map((name) => resolve(dirname(file), name)),
    );
  }
  return importsByFile.get(file);
}

/** The files on a way from `from` to `to`, or undefined if there is none. */
function wayBetween(from, to, visited = new Set()) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const next of importsOf(from)) {
    const rest = wayBetween(next, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** A rule that reports what `faultOf` says of each import of a source file. */
function importRule(faultOf) {
  return {
    meta: { schema: false },
    create(context) {
      const visit = ({ source }) => {
        if (!/^\..*\.ts$/.test(source?.value)) return;
        const target = resolve(dirname(context.filename), source.value);
        const root = context.filename.slice(0, context.filename.lastIndexOf(`${sep}src${sep}`));
        const message = faultOf(resolve(root, 'src'), context.filename, target, ...context.options);
        if (message) context.report({ node: source, message });
      };
      const kinds = ['ImportDeclaration', 'ImportExpression', 'ExportNamedDeclaration', 'ExportAllDeclaration'];
      return Object.fromEntries(kinds.map((kind) => [kind, visit]));
    },
  };
}

function rowFault(source, file, target, rows) {
  const folderOf = (path) => relative(source, path).split(sep)[0];
  const own = folderOf(file);
  const other = folderOf(target);
  const rowOf = (folder) => rows.findIndex((row) => row.includes(folder));
  if (rowOf(own) < 0) return `${own} is in no row of the layout. Add it to eslint.config.js.`;
  if (own === other || rowOf(other) > rowOf(own)) return undefined;
  return `${own} may import only from the rows below its own, and ${other} is not in one.`;
}

function circleFault(source, file, target) {
  const way = wayBetween(target, file);
  return way && `This import closes a circle: ${way.map((one) => relative(source, one)).join(' -> ')}.`;
}

export default { rules: { rows: importRule(rowFault), 'no-circle': importRule(circleFault) } };
