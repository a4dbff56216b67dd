//! A printer's file, with the buttons that open and save it.

use egui::{ScrollArea, TextEdit, Ui};

use crate::file::Document;
use crate::panel::Panel;
use crate::printer::Printer;

/// Edits a printer's settings. It starts with a sample.
pub struct Editor {
    document: Document<Printer>,
    path: String,
    panel: Panel,
    /// How the last opening or saving went.
    outcome: Result<&'static str, String>,
}

impl Default for Editor {
    fn default() -> Self {
        let sample = Document::parse(include_str!("../../data/printer.toml"));
        let document = sample.expect("the sample loads");
        Self { document, path: String::new(), panel: Panel::default(), outcome: Ok("") }
    }
}

impl Editor {
    /// A size at which the sample shows whole.
    pub const SIZE: [f32; 2] = [720.0, 620.0];

    /// Opens a file. If that fails, the settings stay as they are.
    pub fn open(&mut self, path: String) {
        self.outcome = Document::open(&path).map(|document| {
            self.document = document;
            self.panel.forget_edits();
            self.path = path;
            "Opened"
        });
    }

    /// The settings, as they are now.
    pub fn printer(&self) -> &Printer {
        &self.document.value
    }

    /// Draws the editor.
    pub fn show(&mut self, ui: &mut Ui) {
        let is_saving = ui.horizontal(|ui| self.file_bar(ui)).inner;
        match &self.outcome {
            Ok("") => {}
            Ok(done) => _ = ui.label(*done),
            Err(problem) => _ = ui.colored_label(ui.visuals().error_fg_color, problem),
        }
        ui.separator();
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            self.panel.show(ui, &mut self.document.value);
        });
        // After the panel, which takes in the text that the click has left.
        if is_saving {
            self.outcome = self.document.save(&self.path).map(|()| "Saved");
            ui.ctx().request_repaint();
        }
    }

    /// Returns whether the user asks to save.
    fn file_bar(&mut self, ui: &mut Ui) -> bool {
        let label = ui.label("File");
        ui.add(TextEdit::singleline(&mut self.path).hint_text("printer.toml"))
            .labelled_by(label.id);
        if self.path.is_empty() {
            ui.disable();
        }
        if ui.button("Open").clicked() {
            self.open(self.path.clone());
        }
        ui.button("Save").clicked()
    }
}
