//! Quantities, units and `parse_x` functions as clap's arguments.

use clap::Parser;
use measure::{prelude::*, units::*};

#[derive(Debug, Parser)]
struct Arguments {
    #[arg(long, default_value_t = 2 * FEET)]
    depth: Length,
    #[arg(long, allow_hyphen_values = true)]
    outside: Option<Temperature>,
    #[arg(long)]
    show_in: Option<Unit<Length>>,
    others: Vec<AnyQuantity>,
}

#[test]
fn quantities_and_units_are_arguments() {
    let given = Arguments::parse_from(["dig", "--outside", "-40 F", "--show-in", "cm", "3 kg"]);
    assert_eq!((given.depth.to_tuple(), given.outside), ((2.0, FEET), Some(-40 * CELSIUS)));
    assert_eq!((given.show_in, given.others), (Some(CENTIMETERS), vec![(3 * KILOGRAMS).to_any()]));
}

#[test]
fn a_bad_argument_is_shown_with_its_flag_and_the_cause() {
    let message = Arguments::try_parse_from(["dig", "--depth", "3 kg"]).unwrap_err().to_string();
    assert!(message.contains("--depth") && message.contains("`3 kg` is a mass"), "{message}");
}

#[derive(Debug, clap::Parser, measure::Measured)]
struct Flags {
    #[arg(long, value_parser = Self::parse_speed)]
    #[measure(unit = "rpm", max = 3000, parse)]
    speed: u16,
    #[arg(long, value_parser = Self::parse_stop)]
    #[measure(unit = "mm", min = 0, parse)]
    stop: Vec<f64>,
    #[arg(long, value_parser = Self::parse_tool)]
    #[measure(parse, check = |tool| if *tool == Some(13) { Err("no such tool") } else { Ok(()) })]
    tool: Option<u8>,
    #[arg(long, value_parser = Self::parse_origin)]
    #[measure(unit = "mm", parse)]
    origin: Option<[f32; 2]>,
}

#[test]
fn parse_gives_clap_one_element_that_has_passed_the_fields_checks() {
    let flags = |line: &str| <Flags as clap::Parser>::try_parse_from(line.split(' '));
    let given =
        flags("mill --speed 1200rpm --stop 1in --stop 2cm --tool 4 --origin 1cm;2cm").unwrap();
    assert_eq!((given.speed, given.stop, given.tool), (1200, vec![25.4, 20.0], Some(4)));
    assert_eq!(given.origin, Some([10.0, 20.0]));
    for (line, cause) in [
        ("mill --speed 3001rpm", "at most 3000 rpm"),
        ("mill --speed 1rpm --stop=-1mm", "at least 0 mm"),
        ("mill --speed 1rpm --tool 13", "no such tool"),
        ("mill --speed 1rpm --tool=", "a value is needed"),
    ] {
        let error = flags(line).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}
