// Asks the JSON language service of VS Code what it would show for a config.

import { getLanguageService, TextDocument } from "vscode-json-languageservice";

/** Opens a config in an editor that has this schema. A `|` in the text is the cursor. */
export function openConfig(schema: object, text: string) {
  const service = getLanguageService({});
  service.configure({
    schemas: [{ uri: "file:///schema.json", fileMatch: ["*"], schema }],
  });
  const document = TextDocument.create(
    "file:///config.json",
    "json",
    1,
    text.replace("|", ""),
  );
  const json = service.parseJSONDocument(document);
  const cursor = document.positionAt(text.indexOf("|"));
  return {
    offers: async () =>
      (await service.doComplete(document, cursor, json))!.items.map((
        { label },
      ) => label),
    /** Returns the text of a hover, without Markdown's escapes. */
    hover: async () => {
      const { contents = [] } = await service.doHover(document, cursor, json) ??
        {};
      return [contents].flat().join("").replaceAll("\\", "");
    },
    problems: async () =>
      (await service.doValidation(document, json)).map(({ message }) =>
        message
      ),
  };
}
