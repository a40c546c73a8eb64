const GERMAN = {
  "Save": "Speichern",
  "Save as": "Speichern unter",
  "Report (PDF)": "Bericht (PDF)",
  "standard": "Standard",
  "summary": "Zusammenfassung",
  "full": "Vollständig",
  "Protection schedule": "Schutzmaßnahmen",
  "any product": "jedes Produkt",
  "Add this protection to the project": "Diesen Schutz ins Projekt übernehmen",
  "Find sizes": "Bemessen",
  "Compare with saved": "Mit Gespeichertem vergleichen",
  "Cancel": "Abbrechen",
  "Close": "Schließen",
  "Ticked files are checked together.": "Angehakte Dateien werden gemeinsam nachgewiesen.",
  "New file": "Neue Datei",
  "Name of the file": "Name der Datei",
  "Start from …": "Beginnen mit …",
  "Starters": "Vorlagen",
  "Examples": "Beispiele",
  "Variant": "Variante",
  "none": "keine",
  "Drop an export to start from it, or a report to verify it.":
    "Export hier ablegen, um damit zu beginnen, oder einen Bericht, um ihn zu prüfen.",
  "Make a new file, or start from an example.": "Eine neue Datei anlegen oder mit einem Beispiel beginnen.",
  "Not part of this check:": "Nicht Teil dieses Nachweises:",
  "The files have changed meanwhile. Look at the verdicts, and try again.":
    "Die Dateien haben sich inzwischen geändert. Bitte die Ergebnisse ansehen und erneut versuchen.",
  "It was cancelled. There is no result.": "Abgebrochen. Es gibt kein Ergebnis.",
  "The workbench does not answer. Start it again.": "Das Programm antwortet nicht. Bitte neu starten.",
};

export const say = (words) => (document.documentElement.lang === "de" && GERMAN[words]) || words;

export function speak(language) {
  document.documentElement.lang = language;
  for (const part of document.querySelectorAll("[data-word]")) part.textContent = say(part.dataset.word);
}
