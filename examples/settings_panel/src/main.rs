//! Edits a printer's settings in a window: `cargo run -- [FILE]`.

use settings_panel::Editor;

fn main() -> eframe::Result {
    let mut editor = Editor::default();
    if let Some(path) = std::env::args().nth(1) {
        editor.open(path);
    }
    let viewport = egui::ViewportBuilder::default().with_inner_size(Editor::SIZE);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    eframe::run_ui_native("Printer settings", options, move |ui, _| {
        egui::CentralPanel::default().show(ui, |ui| editor.show(ui));
    })
}
