//! The menu of an enum's variants, and the boxes for what the chosen one still needs.

use egui::{ComboBox, TextEdit, Ui};
use measure::{Error, FieldInfo, Measured, VariantInfo};

use super::{Panel, with_doc};

impl Panel {
    pub(super) fn variants(
        &mut self,
        ui: &mut Ui,
        settings: &mut dyn Measured,
        path: &str,
        info: &FieldInfo,
        present: &str,
    ) {
        self.row(ui, path, "variant", info.doc(), |panel, ui, label| {
            let mut chosen = None;
            let menu = ComboBox::from_id_salt("variant").selected_text(present).show_ui(ui, |ui| {
                let none = info.is_optional().then_some(("", "None of these", &[][..]));
                let describe = |of: &VariantInfo| (of.name(), of.doc(), of.fields());
                for (name, doc, fields) in info.variants().iter().map(describe).chain(none) {
                    let entry = ui.selectable_label(
                        name == present,
                        if name.is_empty() { "(none)" } else { name },
                    );
                    if with_doc(entry, doc).clicked() && name != present {
                        chosen = Some((name, fields));
                    }
                }
            });
            menu.response.labelled_by(label.id);
            if let Some((name, fields)) = chosen {
                panel.new_variant = vec![(path.to_owned(), name.to_owned())];
                panel.add_required_fields(path, fields);
                if panel.new_variant.len() == 1 {
                    return Some(panel.apply_variant(settings));
                }
            }
            panel.new_variant.first().filter(|(asked, _)| asked == path)?;
            ui.vertical(|ui| panel.variant_form(ui, settings)).inner
        });
    }

    /// Adds an empty text box for each of `fields` that is required.
    fn add_required_fields(&mut self, path: &str, fields: &[FieldInfo]) {
        for field in
            fields.iter().filter(|f| !f.has_default() && !f.is_optional() && !f.is_computed())
        {
            let path = format!("{path}.{}", field.name());
            match field.nested() {
                [] => self.new_variant.push((path, String::new())),
                _ if field.is_list() || field.is_map() => {}
                inner => self.add_required_fields(&path, inner),
            }
        }
    }

    fn variant_form(
        &mut self,
        ui: &mut Ui,
        settings: &mut dyn Measured,
    ) -> Option<Result<(), Error>> {
        let ((path, variant), fields) = self.new_variant.split_first_mut()?;
        ui.label(format!("{variant} needs:"));
        for (field, text) in fields {
            ui.horizontal(|ui| {
                let label = ui.label(field[path.len() + 1..].replace('_', " "));
                ui.add(TextEdit::singleline(text).desired_width(110.0)).labelled_by(label.id);
            });
        }
        let (is_applied, is_cancelled) =
            ui.horizontal(|ui| (ui.button("Apply").clicked(), ui.button("Cancel").clicked())).inner;
        if is_cancelled {
            self.new_variant.clear();
            return Some(Ok(()));
        }
        is_applied.then(|| self.apply_variant(settings))
    }

    /// Sets the variant and its fields as one write.
    fn apply_variant(&mut self, settings: &mut dyn Measured) -> Result<(), Error> {
        let pairs: Vec<_> =
            self.new_variant.iter().map(|(path, text)| (&**path, &**text)).collect();
        settings.set_all_by_name_with(&pairs, &self.parser())?;
        self.new_variant.clear();
        Ok(())
    }
}
