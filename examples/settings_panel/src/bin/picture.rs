//! Draws the README's picture with no window: `cargo run --features picture --bin picture`.
//!
//! With no GPU it needs a software Vulkan driver, such as Debian's `mesa-vulkan-drivers`.

use std::error::Error;
use std::fs::File;

use egui::accesskit::Role;
use egui::{Frame, Key, Modifiers, Theme};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use settings_panel::Editor;

fn main() -> Result<(), Box<dyn Error>> {
    let mut harness = Harness::builder()
        .with_size(Editor::SIZE)
        .with_pixels_per_point(1.5)
        .with_theme(Theme::Light)
        .with_render_cursor(false)
        .wgpu()
        .build_ui_state(
            |ui, editor| _ = Frame::NONE.inner_margin(8).show(ui, |ui| Editor::show(editor, ui)),
            Editor::default(),
        );
    harness.get_by_label("US").click();
    harness.run();
    harness.get_by_role_and_label(Role::TextInput, "nozzle").focus();
    harness.run();
    harness.key_press_modifiers(Modifiers::COMMAND, Key::A);
    harness.get_by_role_and_label(Role::TextInput, "nozzle").type_text("900 F");
    harness.key_press(Key::Enter);
    harness.run();

    let file = File::create(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/settings_panel.png"))?;
    let encoder = PngEncoder::new_with_quality(file, CompressionType::Best, FilterType::NoFilter);
    Ok(harness.render()?.write_with_encoder(encoder)?)
}
