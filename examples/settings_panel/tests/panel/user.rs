//! What a user does and sees.

use egui::accesskit::Role;
use egui::{Key, Modifiers};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use settings_panel::Editor;

pub fn editor() -> Harness<'static, Editor> {
    let builder = Harness::builder().with_size([900.0, 900.0]);
    builder.build_ui_state(|ui, editor: &mut Editor| editor.show(ui), Editor::default())
}

pub trait User {
    /// Types over the text in a box, and stays in it.
    fn start_typing(&mut self, label: &str, text: &str);
    fn enter(&mut self, label: &str, text: &str);
    fn click(&mut self, label: &str);
    fn pick(&mut self, menu: &str, entry: &str);
    fn text(&self, label: &str) -> String;
    fn sees(&self, text: &str) -> bool;
}

impl<State> User for Harness<'_, State> {
    fn start_typing(&mut self, label: &str, text: &str) {
        self.get_by_role_and_label(Role::TextInput, label).focus();
        self.run();
        self.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.key_press(Key::Backspace);
        self.get_by_role_and_label(Role::TextInput, label).type_text(text);
        self.run();
    }

    fn enter(&mut self, label: &str, text: &str) {
        self.start_typing(label, text);
        self.key_press(Key::Enter);
        self.run();
    }

    fn click(&mut self, label: &str) {
        self.get_by_role_and_label(Role::Button, label).click();
        self.run();
    }

    fn pick(&mut self, menu: &str, entry: &str) {
        self.get_by_role_and_label(Role::ComboBox, menu).click();
        self.run();
        self.click(entry);
    }

    fn text(&self, label: &str) -> String {
        self.get_by_role_and_label(Role::TextInput, label).value().unwrap_or_default()
    }

    fn sees(&self, text: &str) -> bool {
        self.query_all_by_label_contains(text).next().is_some()
    }
}
