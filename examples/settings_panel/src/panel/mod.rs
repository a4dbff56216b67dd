//! Draws any `dyn Measured`. It knows no field's name, and every write goes through the checks.

mod value;
mod variants;

use std::collections::HashMap;

use egui::{CollapsingHeader, Label, Response, RichText, Ui};
use measure::{AnyUnit, Error, FieldInfo, Measured, Parser, Preferences, Value, Volumes};

const SYSTEMS: [(&str, Preferences); 3] =
    [("Metric", Preferences::METRIC), ("US", Preferences::US), ("Imperial", Preferences::IMPERIAL)];

/// The state of the form between frames. The settings are passed to [`Panel::show`].
#[derive(Default)]
pub struct Panel {
    preferences: Preferences<'static>,
    /// The unit that was picked from a field's menu, by the field's path.
    units: HashMap<String, AnyUnit>,
    /// The text that is being typed, by the field's path.
    drafts: HashMap<String, String>,
    /// Why the last edit was refused, by the field's path.
    refusals: HashMap<String, Error>,
    /// A change of variant that still needs values, as pairs for `set_all_by_name`: the enum's path
    /// and the variant's name, and then the path and the text of each required field.
    new_variant: Vec<(String, String)>,
}

impl Panel {
    /// Draws `settings`, and writes to them what the user changes.
    pub fn show(&mut self, ui: &mut Ui, settings: &mut dyn Measured) {
        ui.horizontal(|ui| {
            for (name, system) in SYSTEMS {
                if ui.selectable_value(&mut self.preferences, system, name).changed() {
                    self.units.clear();
                }
            }
        });
        self.parts(ui, settings, "");
    }

    /// Clears the drafts, errors and picked units, before other settings are shown.
    pub fn forget_edits(&mut self) {
        *self = Self { preferences: self.preferences, ..Self::default() };
    }

    fn parts(&mut self, ui: &mut Ui, settings: &mut dyn Measured, path: &str) {
        for part in settings.parts_by_name(path).unwrap_or_default() {
            let Ok(info) = settings.info_by_name(&part) else { continue };
            let step = part[path.len()..].trim_start_matches('.');
            let title = step.strip_prefix('[').map_or(step.replace('_', " "), |key| {
                key.strip_suffix(']').unwrap_or(key).to_owned()
            });
            ui.push_id(&part, |ui| {
                ui.add_enabled_ui(!info.is_readonly(), |ui| {
                    self.part(ui, settings, &part, &title, info);
                });
            });
        }
    }

    fn part(
        &mut self,
        ui: &mut Ui,
        settings: &mut dyn Measured,
        path: &str,
        title: &str,
        info: &FieldInfo,
    ) {
        let value = settings.get_by_name(path);
        let is_enum =
            !info.variants().is_empty() && matches!(value, Ok(Value::Text(_) | Value::None));
        let has_parts =
            settings.len_by_name(path).is_ok_and(|len| len > 0) || !info.nested().is_empty();
        if is_enum || has_parts || info.is_map() {
            let section = CollapsingHeader::new(title).default_open(true).show(ui, |ui| {
                if let (true, Ok(present)) = (is_enum, &value) {
                    self.variants(ui, settings, path, info, &present.to_string());
                }
                self.parts(ui, settings, path);
            });
            with_doc(section.header_response, info.doc());
            return;
        }
        self.row(ui, path, title, info.doc(), |panel, ui, label| match &value {
            Ok(value) => panel.value(ui, settings, path, info, value, label),
            Err(error) => {
                ui.weak(error.to_string());
                None
            }
        });
    }

    /// Draws a title, the widgets, and the error of their last write if it was refused.
    fn row(
        &mut self,
        ui: &mut Ui,
        path: &str,
        title: &str,
        doc: &str,
        widgets: impl FnOnce(&mut Self, &mut Ui, &Response) -> Option<Result<(), Error>>,
    ) {
        ui.horizontal(|ui| {
            let label = with_doc(ui.label(title), doc);
            ui.add_space((130.0 - label.rect.right()).max(0.0));
            match widgets(self, ui, &label) {
                Some(Ok(())) => _ = self.refusals.remove(path),
                Some(Err(refusal)) => _ = self.refusals.insert(path.to_owned(), refusal),
                None => {}
            }
            if let Some(refusal) = self.refusals.get(path) {
                let text = RichText::new(refusal.to_string()).color(ui.visuals().error_fg_color);
                ui.add(Label::new(text).wrap());
            }
        });
    }

    fn parser(&self) -> Parser<'static> {
        let is_imperial = self.preferences == Preferences::IMPERIAL;
        Parser::new().volumes(if is_imperial { Volumes::Imperial } else { Volumes::Us })
    }
}

fn with_doc(response: Response, doc: &str) -> Response {
    if doc.is_empty() { response } else { response.on_hover_text(doc).on_disabled_hover_text(doc) }
}
