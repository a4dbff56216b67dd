//! The options of a `Parser`: the decimal mark, imperial volumes and custom units.

use measure::{DecimalMark, ErrorKind, Parser, Volumes, prelude::*, units::*};

measure::unit! {
    SMOOTS: Length ["sm", "smoot", "smoots"] = 67 * INCHES;
    SHOP_TONS: Mass ["ton", "ton", "tons"] = 2000 * POUNDS;
}

#[test]
fn a_named_decimal_mark_makes_the_other_a_digit_group() {
    let meters = |mark, text| Parser::new().decimal_mark(mark).parse(text).map(Length::number).ok();
    assert_eq!(meters(DecimalMark::Point, "2,500 m"), Some(2500.0));
    assert_eq!(meters(DecimalMark::Point, "2.500 m"), Some(2.5));
    assert_eq!(meters(DecimalMark::Point, "2,5 m"), None);
    assert_eq!(meters(DecimalMark::Comma, "2,500 m"), Some(2.5));
    assert_eq!(meters(DecimalMark::Comma, "2.500 m"), Some(2500.0));
    assert_eq!(meters(DecimalMark::Comma, "2.5 m"), None);
    assert_eq!(meters(DecimalMark::Comma, "0.500 m"), None);
}

#[test]
fn the_imperial_option_changes_only_what_has_no_qualifier() {
    let british = Parser::new().volumes(Volumes::Imperial);
    for text in ["1 gal", "8 pints", "4 qt", "160 fl oz", "160 oz", "1 GALS", "3 qt 2 pt"] {
        assert_eq!(british.parse::<Volume>(text).unwrap(), 4.54609 * LITERS, "{text}");
    }
    assert_eq!(british.parse::<Volume>("1 US gal").unwrap(), 231 * CUBIC_INCHES);
    assert_eq!(british.parse::<FuelEconomy>("40 mpg").unwrap(), 40 * MILES_PER_IMPERIAL_GALLON);
    assert_eq!(british.convert("1 gpm", "L/min").unwrap().number(), 4.54609);
    assert_eq!(Volume::parse("1 gal").unwrap(), 231 * CUBIC_INCHES);
}

#[test]
fn a_users_units_are_read_by_a_parser_that_is_told_of_them() {
    const OURS: Parser = Parser::new().units(&[SMOOTS.to_any(), SHOP_TONS.to_any()]);
    for text in ["2 sm", "2 smoots", "2 Smoots", "1 smoot 67 in"] {
        assert_eq!(OURS.parse::<Length>(text).unwrap(), 134 * INCHES, "{text}");
    }
    assert_eq!(OURS.parse::<Speed>("1 smoot/s").unwrap(), 67 * INCHES_PER_SECOND);
    assert_eq!(OURS.parse::<Mass>("1 ton").unwrap(), 2000 * POUNDS);
    assert_eq!(OURS.parse::<AnyUnit>("ton/smoot").unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!(Length::parse("2 smoots").unwrap_err().kind(), ErrorKind::UnknownUnit);
}
