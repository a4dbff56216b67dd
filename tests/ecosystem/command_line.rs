//! clap, with no glue.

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
