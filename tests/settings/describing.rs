//! The template, the reference and the explanation.

use measure::prelude::*;
use measure::settings::Loader;

use crate::kiln::*;
use crate::plant::Plant;

/// Removes the `#` before each default in a template.
fn uncommented(template: &str) -> String {
    let line = |line: &str| match line.strip_prefix('#') {
        Some(default) if !default.starts_with('#') => format!("{default}\n"),
        _ => format!("{line}\n"),
    };
    template.lines().map(line).collect()
}

#[test]
fn the_template_has_prose_and_defaults() {
    #[derive(Measured)]
    #[measure(serde)]
    struct Studio {
        /// How long the lights stay on.
        ///
        /// They fade first.
        #[measure(max = "1 h", default = "90 s")]
        lights: Option<std::time::Duration>,
        /// The first ramp.
        #[measure(nested)]
        ramp: Ramp,
    }
    let expected = r#"## To give a setting, remove the `#` or `##` from its line and from its [header], and edit the
## value. A line with one `#` shows the default.

## How long the lights stay on.
##
## They fade first.
## Time with its unit, at most 1 h. May be "none". Variable: S_LIGHTS
#lights = "90 s"

## The first ramp.
## Required.
[ramp]

## Temperature in °C or another unit, at most 1300 °C. Required. Variable: S_RAMP_TO
## to = "… °C"

## Time in min or another unit. Variable: S_RAMP_OVER
#over = "30 min"
"#;
    assert_eq!(Loader::new().env("S").template::<Studio>(), expected);
}

#[test]
fn the_template_of_every_shape_loads_the_same_with_its_defaults_on_or_off() {
    let template = Loader::new().template::<Plant>();
    let with = |file: &str| load::<Plant>(text(file).overrides(["name=a"]));
    assert_eq!((with(&template), with(&uncommented(&template))), (with(""), with("")));
    for part in [
        "#drive = \"direct\"",
        "## [drive.belt]",
        "## [feed.with]",
        "#floor = 0",
        "## [[tanks]]",
        "## [stores.NAME.valve]",
    ] {
        assert!(template.contains(part), "{part} in\n{template}");
    }
}

#[test]
fn text_from_the_type_cannot_break_out_of_a_comment_or_a_cell() {
    #[derive(Debug, PartialEq, Measured)]
    #[measure(serde)]
    struct Odd {
        #[doc = "a | b\r= 1 \u{7}"]
        #[measure(default = "`x`\ny = |")]
        #[serde(rename = "a.b")]
        text: String,
    }
    let template = Loader::new().template::<Odd>();
    assert_eq!(load::<Odd>(text(&uncommented(&template))), load(text(&template)));
    let row = Loader::new().reference::<Odd>().lines().nth(2).unwrap().to_owned();
    assert_eq!(row, r#"| `"a.b"` | text | ``` "`x`\ny = \|" ``` | a \| b = 1   |"#);
}

#[test]
fn the_reference_has_a_row_for_each_setting_of_each_variant_and_entry() {
    let reference = Loader::new().env("KILN").reference::<Kiln>();
    for row in [
        "| setting | value | default | variable | description |",
        "| `label` | text | required | `KILN_LABEL` | What the potters call it. |",
        "| `vent.kind` | one of: `closed`, `damper`, `down-draft` | `\"closed\"` | `KILN_VENT_KIND` | `closed`: No air moves. |",
        "| `vent.fans` | whole number, at most 3 | `1` | `KILN_VENT_FANS` | Only with `down-draft`. |",
        "| `ramps[N].over` | time in min or another unit | `\"30 min\"` | `KILN_RAMPS_N_OVER` |  |",
    ] {
        assert!(reference.lines().any(|line| line == row), "{row} in\n{reference}");
    }
}

#[test]
fn the_explanation_gives_each_value_with_its_origin() {
    let settings = base().vars("KILN", [("KILN_GLAZES", "ash,tin")]).load::<Kiln>().unwrap();
    let explanation = settings.explain();
    let lines: Vec<_> =
        explanation.lines().map(|it| it.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    for line in [
        "peak = \"1000 °C\" # kiln.toml:3:8",
        "wall = \"60 mm\" # default",
        "glazes = [\"ash\", \"tin\"] # KILN_GLAZES",
        "ramps[0].over = \"120 min\" # kiln.toml:12:8",
        "ramps[1].over = \"30 min\" # default",
        "portal = none # default",
    ] {
        assert!(lines.iter().any(|listed| listed == line), "{line} in\n{explanation}");
    }
}
