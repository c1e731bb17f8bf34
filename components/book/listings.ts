import ts from 'typescript';

const sources = import.meta.glob<string>('../../src/numerics/**/*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function declares(statement: ts.Statement, name: string): boolean {
  if (ts.isFunctionDeclaration(statement)) return statement.name?.text === name;
  return (
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.some((declaration) => declaration.name.getText() === name)
  );
}

/** The source of a function in `src/numerics`, with its comment. */
export function listingOf(name: string): { path: string; code: string } {
  const found = Object.entries(sources).flatMap(([path, text]) => {
    if (!text.includes(name)) return [];
    const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
    const declarations = statements.filter((statement) => declares(statement, name));
    return declarations.map((statement) => ({
      path: path.replace('../../', ''),
      code: statement.getFullText().trim(),
    }));
  });
  if (found.length === 1) return found[0];
  const where = found.map(({ path }) => path).join(' and ');
  throw new Error(
    where ? `“${name}” is declared in ${where}.` : `src/numerics has no function “${name}” to list.`,
  );
}
