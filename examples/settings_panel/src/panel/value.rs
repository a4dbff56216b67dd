//! The widgets of one value: a text box, a menu of units and a slider.

use std::fmt::Display;

use egui::{ComboBox, Key, Response, Slider, SliderClamping, TextEdit, Ui};
use measure::units::ONE;
use measure::{AnyQuantity, AnyUnit, Error, FieldInfo, Measured, Value};

use super::{Panel, with_doc};

impl Panel {
    /// Draws the widgets for `value`. Returns the result of the write, if the user has edited it.
    pub(super) fn value(
        &mut self,
        ui: &mut Ui,
        settings: &mut dyn Measured,
        path: &str,
        info: &FieldInfo,
        value: &Value,
        label: &Response,
    ) -> Option<Result<(), Error>> {
        if let Value::Bool(mut is_on) = *value {
            let is_changed = ui.checkbox(&mut is_on, "").labelled_by(label.id).changed();
            return is_changed.then(|| settings.set_value_by_name(path, &is_on.into()));
        }
        let stored = if let Value::Quantity(quantity) = value { Some(*quantity) } else { None };
        let unit = self.unit(path, info, stored);
        let shown = match stored.zip(unit).and_then(|(stored, unit)| stored.try_to(unit).ok()) {
            Some(quantity) => legible(quantity.significant(6), quantity.significant(6).ascii()),
            None => value.to_string(),
        };
        let mut text = self.drafts.remove(path).unwrap_or_else(|| shown.clone());
        let edit = TextEdit::singleline(&mut text).password(info.is_secret());
        let edit = ui.add(edit.desired_width(110.0));
        let edit = with_doc(edit, info.doc()).labelled_by(label.id);
        // What is shown is rounded, so it is written only if the user has changed it.
        let mut outcome = (edit.lost_focus() && text != shown && !is_cancelled(ui))
            .then(|| settings.set_by_name_with(path, &with_unit(&text, unit), &self.parser()));
        if edit.has_focus() {
            self.drafts.insert(path.to_owned(), text);
        }
        if let Some((kind, unit)) = info.kind().zip(unit) {
            let menu = ComboBox::from_id_salt("unit")
                .width(70.0)
                .selected_text(legible(unit, unit.ascii()));
            let menu = menu.show_ui(ui, |ui| {
                for entry in kind.units() {
                    if ui.selectable_label(entry == unit, legible(entry, entry.ascii())).clicked() {
                        self.units.insert(path.to_owned(), entry);
                    }
                }
            });
            menu.response.labelled_by(label.id);
        }
        if !info.is_secret()
            && let Some(moved) = slider(ui, info, value, label)
        {
            outcome = Some(settings.set_value_by_name(path, &moved));
        }
        outcome
    }

    /// The unit to show a field in, if it has one.
    fn unit(&self, path: &str, info: &FieldInfo, stored: Option<AnyQuantity>) -> Option<AnyUnit> {
        let own =
            stored.map(AnyQuantity::unit).or(info.unit()).or(Some(info.kind()?.base_unit()))?;
        Some(self.units.get(path).copied().unwrap_or_else(|| self.preferences.unit_for(own)))
    }
}

/// Draws a slider in the stored unit, if the field has two bounds. Returns the value if it moved.
fn slider(ui: &mut Ui, info: &FieldInfo, value: &Value, label: &Response) -> Option<Value> {
    let unit = if let Value::Quantity(quantity) = value { Some(quantity.unit()) } else { None };
    let number = |value: &Value| match *value {
        Value::Quantity(quantity) => quantity.try_get_in(unit?).ok(),
        Value::Integer(whole) => Some(whole as f64),
        Value::Float(number) => Some(number),
        _ => None,
    };
    let range = number(&info.min().or(info.above())?)?..=number(&info.max().or(info.below())?)?;
    let mut number = number(value)?;
    let slider = Slider::new(&mut number, range).show_value(false).clamping(SliderClamping::Edits);
    let slider = if info.is_integer() { slider.integer() } else { slider };
    ui.add(slider).labelled_by(label.id).changed().then(|| match unit {
        Some(unit) => AnyQuantity::new(number, unit).into(),
        None if info.is_integer() => Value::Integer(number as i128),
        None => number.into(),
    })
}

/// Appends the unit that the menu shows, if `text` is a number with no unit.
fn with_unit(text: &str, unit: Option<AnyUnit>) -> String {
    let is_plain = AnyQuantity::parse(text).is_ok_and(|read| read.unit() == ONE.to_any());
    match unit {
        Some(unit) if is_plain && unit != ONE.to_any() => format!("{text} {unit}"),
        _ => text.to_owned(),
    }
}

/// Returns `symbols`, or `ascii` if that has a superscript minus, which egui's font lacks.
fn legible(symbols: impl Display, ascii: impl Display) -> String {
    Some(symbols.to_string())
        .filter(|text| !text.contains('⁻'))
        .unwrap_or_else(|| ascii.to_string())
}

fn is_cancelled(ui: &Ui) -> bool {
    ui.input(|input| input.key_pressed(Key::Escape))
}
