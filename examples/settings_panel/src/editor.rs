//! The window's content: the panel for a printer's settings, and buttons to open and save a file.

use std::error::Error;
use std::fs::{self, File};
use std::io::Write;

use egui::{RichText, ScrollArea, TextEdit, Ui};
use measure::settings::{Loader, Settings};

use crate::panel::Panel;
use crate::printer::Printer;

const SAMPLE: &str = include_str!("../../data/printer.toml");

/// Edits a printer's settings. It starts with a sample.
pub struct Editor {
    settings: Settings<Printer>,
    /// The file that the settings were loaded from, or `None` for the sample.
    opened: Option<String>,
    /// The text in the "File" box.
    path: String,
    panel: Panel,
    /// The status message or the error of the last "Open" or "Save".
    outcome: Result<&'static str, String>,
}

impl Default for Editor {
    fn default() -> Self {
        let settings = Loader::new().text("sample", SAMPLE).load().expect("the sample loads");
        Self {
            settings,
            opened: None,
            path: String::new(),
            panel: Panel::default(),
            outcome: Ok(""),
        }
    }
}

impl Editor {
    /// A window size at which the sample needs no scrolling.
    pub const SIZE: [f32; 2] = [720.0, 620.0];

    /// Opens a file. If that fails, the settings stay as they are.
    pub fn open(&mut self, path: String) {
        let opened = Loader::new().file(&path).load().map(|settings| {
            (self.settings, self.opened, self.path) = (settings, Some(path.clone()), path);
            self.panel.forget_edits();
            "Opened"
        });
        self.outcome = opened.map_err(|report| report.to_string());
    }

    /// Saves the edits. A file with a new name starts as a copy of the one that is open.
    fn save(&mut self) -> Result<(), Box<dyn Error>> {
        if self.opened.as_ref() != Some(&self.path) {
            let bytes = self.opened.as_ref().map_or(Ok(SAMPLE.into()), fs::read)?;
            let copied = File::create_new(&self.path).and_then(|mut file| file.write_all(&bytes));
            copied.map_err(|cause| format!("cannot save as {}: {cause}", self.path))?;
            let mut copy = Loader::new().file(&self.path).load()?;
            std::mem::swap(copy.get_mut(), self.settings.get_mut());
            (self.settings, self.opened) = (copy, Some(self.path.clone()));
        }
        Ok(self.settings.save()?)
    }

    /// The settings, with any unsaved edits.
    pub fn printer(&self) -> &Printer {
        self.settings.get()
    }

    /// Draws the editor.
    pub fn show(&mut self, ui: &mut Ui) {
        let is_saving = ui.horizontal(|ui| self.file_bar(ui)).inner;
        match &self.outcome {
            Ok("") => {}
            Ok(done) => _ = ui.label(*done),
            Err(problem) => {
                ui.colored_label(ui.visuals().error_fg_color, RichText::new(problem).monospace());
            }
        }
        ui.separator();
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            self.panel.show(ui, self.settings.get_mut());
        });
        // Save after drawing the panel: the click takes the focus from a text box, and the panel
        // then writes that box's text.
        if is_saving {
            self.outcome = self.save().map(|()| "Saved").map_err(|problem| problem.to_string());
            ui.ctx().request_repaint();
        }
    }

    /// Draws the "File" box and its buttons. Returns whether "Save" was clicked.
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
