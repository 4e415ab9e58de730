// Reads the comment on each declared parameter, which only the compiler can see.
import ts from "typescript";

interface ClassComments {
  readonly summary: string;
  readonly params: ReadonlyMap<string, string>;
}

/** For each entry file, the comments of the classes that it exports, by name. */
export function commentsOf(entries: readonly string[]): Map<string, ClassComments>[] {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] };
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const textOf = (symbol: ts.Symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll(/\s+/g, " ");

  /** A class's static declarations, and those on the type of its instances, which may say more. */
  function paramsOf(type: ts.Symbol): [string, string][] {
    const sides = [checker.getTypeOfSymbol(type), checker.getDeclaredTypeOfSymbol(type)];
    const statics = ["commonParams", "params"].map((name) => sides[0].getProperty(name));
    const holders = [...statics, sides[1].getProperty("declaration")];
    return holders
      .flatMap((holder) => (holder ? checker.getTypeOfSymbol(holder).getProperties() : []))
      .map((param): [string, string] => [param.name, textOf(param)])
      .filter(([, text]) => text !== "");
  }

  return entries.map((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
    const classes = checker
      .getExportsOfModule(module)
      .map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each))
      .filter(({ flags }) => flags & ts.SymbolFlags.Class);
    return new Map(
      classes.map((type) => [
        type.name,
        { summary: textOf(type), params: new Map(paramsOf(type)) },
      ]),
    );
  });
}
