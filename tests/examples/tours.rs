use crate::run::{example, with_input};

#[test]
fn circle_reads_one_field_in_four_ways() {
    assert_eq!(
        example("circle", &[]).lines(),
        [
            "made as 18 inches",
            "through the instance: 1.5 ft",
            "through the type: 1.5 ft",
            "by name: 1.5 ft",
            "by the free function: 1.5 ft",
            "set to 1.524 m, which is 5 ft",
        ]
    );
}

#[test]
fn convert_prints_the_answer_or_the_cause() {
    assert_eq!(example("convert", &["5 ft 3 in", "cm"]).out, "160.02 cm\n");
    let refused = example("convert", &["2 ton", "kg"]);
    assert_eq!(refused.status, Some(1));
    assert!(refused.err.contains("short ton") && refused.err.contains("tonne"), "{refused:?}");
}

#[test]
fn own_units_work_in_operators_fields_and_text() {
    let lines = example("own_units", &[]).lines();
    assert_eq!(lines[..2], ["42 rack units is 1.8669 m", "at 150 TB/RU it holds 6.3 PB"]);
    assert!(lines[2].starts_with("height: 2 m is 44.99") && lines[2].ends_with("whole numbers"));
}

#[test]
fn skydive_without_drag_is_galileos_fall() {
    // With v = √(2gh) and t = √(2h/g), 1,000 ft give 172.96 mph after 7.88 s.
    let jump = ["drag_area=0 ft²", "exit=4000 ft", "opening=1000 yd", "height_unit=ft"];
    let run = example("skydive", &[&jump[..], &["speed_unit=mph"]].concat());
    assert_eq!(run.lines()[1], "opening: 173 mph at 3000 ft, after 7.9 s");
}

#[test]
fn skydive_settles_near_the_terminal_speed_and_refuses_a_bad_jump() {
    // At 1,000 m, √(2mg/ρA) is 197 km/h. The air thickens on the way, so the fall is a bit faster.
    let opening = example("skydive", &[]).lines().remove(1);
    let speed = opening.strip_prefix("opening: ").and_then(|rest| rest.split_once(" km/h"));
    assert!(matches!(speed.unwrap().0.parse(), Ok(197..=200)), "{opening}");

    let refused = example("skydive", &["exit=2000 ft"]);
    assert_eq!(refused.status, Some(1));
    assert!(refused.err.contains("the opening must be below the exit"), "{refused:?}");
}

#[test]
fn traced_logs_every_read_and_write() {
    assert_eq!(
        example("traced", &[]).lines(),
        [
            "read length = 96 in",
            "write length = 48 in",
            "read slack = 120 cm",
            "write slack = 60 cm",
            "read slack = 60 cm",
            "write slack = 30 cm",
            "refused, slack: 30 cm is out of range: it must be at least 0.5 m",
            "read slack = 60 cm",
            "the cable keeps 60 cm",
        ]
    );
}

#[test]
fn linked_list_edits_the_head_like_any_link() {
    assert_eq!(
        example("linked_list", &[]).lines(),
        ["sorted: [10, 20, 30, 40]", "unlinked: [20, 40]"]
    );
}

#[test]
fn registry_runs_good_commands_and_reports_bad_ones() {
    let commands = "new valve inlet bore=2in open=yes\nset pump.pressure 450 kPa\n\
                    get pump.pressure bar\nset pump.pressure 20 bar\nset inlet.bore 1 in\nlist\n";
    let run = with_input("registry", &[], commands);
    assert_eq!(
        run.lines(),
        [
            "4.5 bar",
            "drain.bore = 19.05 mm",
            "drain.open = false",
            "inlet.bore = 50.8 mm",
            "inlet.open = true",
            "pump.pressure = 450 kPa",
            "pump.flow = 20 L/min",
        ]
    );
    let problems: Vec<_> = run.err.lines().collect();
    assert!(problems[0].starts_with("line 4: pressure: 20 bar is out of range"), "{problems:?}");
    assert_eq!(problems[1..], ["line 5: bore: this field is read-only"]);
    assert_eq!(run.status, Some(1));
}
