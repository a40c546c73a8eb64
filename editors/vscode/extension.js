const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const command = workspace.getConfiguration("fireclause").get("command");
  client = new LanguageClient("fireclause", { command, args: ["lsp"] }, { documentSelector: [{ language: "fire" }] });
  return client.start();
};

exports.deactivate = () => client?.stop();
