//! Boxes, menus and sliders.

use egui::Key;
use egui::accesskit::Role;
use egui_kittest::Harness;
use egui_kittest::kittest::{NodeT, Queryable};
use measure::prelude::*;
use measure::units::*;
use settings_panel::{Editor, Panel};

use crate::user::{User, editor};

fn stored(editor: &Harness<'_, Editor>, path: &str) -> String {
    editor.state().printer().get_by_name(path).unwrap().to_string()
}

#[test]
fn text_in_any_unit_is_stored_in_the_fields_own() {
    let mut editor = editor();
    editor.enter("nozzle", "200 C");
    assert_eq!(stored(&editor, "nozzle"), "200 °C");
    editor.enter("nozzle", "410 F");
    assert_eq!(editor.state().printer().nozzle().to_tuple(), (210.0, CELSIUS));
    assert_eq!(editor.text("nozzle"), "210 °C");
}

#[test]
fn a_refusal_stands_beside_its_field_and_the_old_value_stays() {
    let mut editor = editor();
    editor.enter("nozzle", "900 F");
    let refusal = editor.get_by_label_contains("it must be from 302 °F to 572 °F").rect();
    let field = editor.get_by_role_and_label(Role::TextInput, "nozzle").rect();
    assert!(refusal.y_range().intersects(field.y_range()));
    assert_eq!([stored(&editor, "nozzle"), editor.text("nozzle")], ["210 °C"; 2]);

    editor.enter("layer height", "1 mm");
    assert!(editor.sees("must be at most nozzle-bore"));
    editor.enter("nozzle", "220 C");
    assert!(!editor.sees("it must be from 302 °F"));
}

#[test]
fn another_system_changes_no_stored_value() {
    let mut editor = editor();
    let all = |editor: &Harness<'_, Editor>| toml::to_string(editor.state().printer()).unwrap();
    let before = all(&editor);
    assert_eq!(editor.text("width"), "234.95 mm");
    for system in ["Imperial", "Metric", "US"] {
        editor.click(system);
    }
    assert_eq!([editor.text("nozzle"), editor.text("width")], ["410 °F", "9.25 in"]);
    // 0.2 mm is rounded in inches, and entering that again must not round what is stored.
    editor.enter("layer height", "0.00787402 in");
    assert_eq!(all(&editor), before);
}

#[test]
fn a_plain_number_is_in_the_unit_that_is_shown() {
    let mut editor = editor();
    editor.click("US");
    editor.enter("travel speed", "2 1/2");
    assert_eq!(stored(&editor, "travel_speed"), "63.5 mm/s");
    editor.pick("nozzle", "K");
    assert_eq!(editor.text("nozzle"), "483.15 K");
    editor.enter("nozzle", "473.15");
    assert_eq!(stored(&editor, "nozzle"), "200 °C");
}

#[test]
fn escape_drops_what_was_typed_and_empty_text_clears_an_option() {
    let mut editor = editor();
    editor.start_typing("nozzle", "250 C");
    editor.key_press(Key::Escape);
    editor.run();
    assert_eq!([stored(&editor, "nozzle"), editor.text("nozzle")], ["210 °C"; 2]);
    editor.enter("heat", "");
    assert_eq!(editor.state().printer().bed().heat(), None);
}

#[test]
fn a_slider_stays_in_the_range_and_on_whole_numbers() {
    let mut editor = editor();
    editor.get_by_role_and_label(Role::Slider, "nozzle").set_value_accesskit(1000.0);
    editor.run();
    editor.get_by_role_and_label(Role::Slider, "power").set_value_accesskit(33.4);
    editor.run();
    assert_eq!([stored(&editor, "nozzle"), stored(&editor, "cooling.power")], ["300 °C", "33 %"]);
    assert!(editor.query_by_role_and_label(Role::Slider, "layer height").is_none());
}

#[test]
fn a_fields_doc_is_its_tooltip() {
    let mut editor = editor();
    assert!(!editor.sees("How hot the nozzle is"));
    editor.get_by_role_and_label(Role::TextInput, "nozzle").hover();
    editor.run_steps(10);
    assert!(editor.sees("How hot the nozzle is"));
}

#[test]
fn a_variant_asks_first_for_a_field_that_has_no_default() {
    let mut editor = editor();
    editor.pick("variant", "Air");
    assert_eq!(stored(&editor, "cooling"), "Fan");
    editor.enter("flow", "0 L/min");
    editor.click("Apply");
    assert!(editor.sees("it must be above 0 L/min") && stored(&editor, "cooling") == "Fan");
    editor.enter("flow", "1 L/s");
    editor.click("Apply");
    assert_eq!([stored(&editor, "cooling"), editor.text("flow")], ["Air", "60 L/min"]);

    editor.pick("variant", "Fan");
    assert_eq!(stored(&editor, "cooling.power"), "100 %");
    editor.pick("variant", "Air");
    editor.click("Cancel");
    assert!(stored(&editor, "cooling") == "Fan" && !editor.sees("needs"));
}

#[derive(Default, Measured)]
struct Boat {
    #[measure(readonly)]
    hull: String,
    #[measure]
    moored: bool,
    #[measure(unit = "L")]
    tanks: [f64; 2],
    #[measure(unit = "1/K")]
    swell: f64,
    #[measure(nested)]
    engine: Option<Engine>,
}

#[derive(Measured)]
enum Engine {
    Electric {
        #[measure(nested)]
        battery: Battery,
    },
}

#[derive(Measured)]
struct Battery {
    #[measure(unit = "kWh")]
    size: f64,
    #[measure(default = 4)]
    cells: u8,
}

#[test]
fn it_draws_a_type_that_it_has_never_met() {
    let mut panel = Panel::default();
    let mut boat =
        Harness::new_ui_state(|ui, boat: &mut Boat| panel.show(ui, boat), Boat::default());
    assert!(boat.get_by_role_and_label(Role::TextInput, "hull").accesskit_node().is_disabled());
    boat.get_by_role_and_label(Role::CheckBox, "moored").click();
    assert_eq!(boat.text("swell"), "0 K^-1");
    boat.click("Imperial");
    boat.enter("1", "10 gal");
    assert_eq!((boat.state().moored, boat.state().tanks), (true, [0.0, 45.4609]));

    boat.pick("variant", "Electric");
    boat.enter("battery.size", "36 MJ");
    boat.click("Apply");
    assert_eq!([boat.text("size"), boat.text("cells")], ["10 kWh", "4"]);
    boat.pick("variant", "(none)");
    assert!(boat.state().engine.is_none());
}

#[test]
fn a_secret_has_a_password_box_and_no_slider() {
    #[derive(Measured)]
    struct Lock {
        #[measure(secret, min = 1000, max = 9999)]
        pin: u16,
    }
    let mut panel = Panel::default();
    let lock =
        Harness::new_ui_state(|ui, lock: &mut Lock| panel.show(ui, lock), Lock { pin: 4711 });
    assert_ne!(lock.get_by_role(Role::PasswordInput).value().as_deref(), Some("4711"));
    assert!(lock.query_by_role(Role::Slider).is_none());
}
