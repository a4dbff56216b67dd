//! Opening and saving.

use std::fs;
use std::path::Path;

use egui_kittest::Harness;
use measure::settings::diff;
use measure::units::CELSIUS;
use settings_panel::Editor;

use crate::user::{User, editor};

const FILE: &str = r#"# In the garage.
name = "Old one"
nozzle = "392 °F" # for PLA
layer-height = "0.1 mm"
travel-speed = 100
spool = "1 lb"
bed = { width = "8 1/2 in", depth = "20 cm" }

[filaments.abs]
diameter_mm = 3.0
density = "1.04 g/cm^3"
"#;

fn opened(path: &Path, text: &str) -> Harness<'static, Editor> {
    fs::write(path, text).unwrap();
    let mut editor = editor();
    editor.enter("File", path.to_str().unwrap());
    editor.click("Open");
    editor
}

#[test]
fn a_save_changes_only_what_was_edited() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("printer.toml");
    let mut editor = opened(&path, FILE);
    editor.click("Save");
    assert_eq!(fs::read_to_string(&path).unwrap(), FILE);

    editor.enter("spool", "");
    // The click on the button is what ends this edit.
    editor.start_typing("nozzle", "205 C");
    editor.click("Save");
    let expected = FILE.replace("392 °F", "401 °F").replace("spool = \"1 lb\"\n", "");
    assert_eq!(fs::read_to_string(&path).unwrap(), expected);
    assert!(editor.sees("Saved"));
}

#[test]
fn an_old_key_and_a_new_variant_are_saved_so_that_they_open_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("printer.toml");
    let mut editor = opened(&path, FILE);
    editor.enter("diameter", "2.85 mm");
    editor.enter("heat", "50 C");
    editor.pick("variant", "Fan");
    editor.click("Save");
    let again = opened(&path, &fs::read_to_string(&path).unwrap());
    assert_eq!(diff(again.state().printer(), editor.state().printer()), []);
    let saved = fs::read_to_string(&path).unwrap();
    assert!(saved.contains("diameter_mm = 2.85") && saved.contains("fan"), "{saved}");
}

#[test]
fn a_new_name_gets_a_copy_with_the_comments_and_never_replaces_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let [path, copy] = ["printer.toml", "copy.toml"].map(|name| folder.path().join(name));
    let mut editor = opened(&path, FILE);
    editor.enter("nozzle", "205 C");
    for name in [&copy, &path] {
        editor.enter("File", name.to_str().unwrap());
        editor.click("Save");
    }
    assert!(editor.sees("cannot save as"));
    let texts = [path, copy].map(|path| fs::read_to_string(path).unwrap());
    assert_eq!(texts, [FILE, &FILE.replace("392", "401")]);
}

#[test]
fn a_failed_save_leaves_the_old_file_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("printer.toml");
    let mut editor = opened(&path, FILE);
    editor.enter("nozzle", "250 C");
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    editor.click("Save");
    assert!(editor.sees("cannot save"));
    assert_eq!(fs::read_to_string(&path).unwrap(), FILE);
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_bad_file_is_refused_with_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    let editor = opened(&folder.path().join("printer.toml"), &FILE.replace("392", "900"));
    assert!(editor.sees("it must be from 302 °F to 572 °F"));
    assert_eq!(editor.state().printer().nozzle_in(CELSIUS), 210.0);
}
