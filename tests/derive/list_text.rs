//! Whether a comma in the text of a list separates entries or is part of a number.

use measure::{ErrorKind, Measured};

#[derive(Default, Measured)]
struct Plate {
    #[measure(unit = "mm", bare)]
    size: [f64; 2],
    #[measure(unit = "mm", bare)]
    holes: Vec<f64>,
    #[measure(unit = "mm")]
    shims: Vec<f64>,
    #[measure(unit = "mm", bare)]
    outline: Vec<[f64; 2]>,
}

fn holes(text: &str) -> Result<Vec<f64>, ErrorKind> {
    let mut plate = Plate::default();
    plate.set_by_name("holes", text).map_err(|error| error.kind())?;
    Ok(plate.holes)
}

#[test]
fn a_comma_that_can_be_in_no_number_separates_entries() {
    for text in ["4, 8, 12", "4,8,12", "[4,8,12]", "4mm,8mm,1.2cm", "4.0,8.0,12.0", "4 ,8 ,12"] {
        assert_eq!(holes(text), Ok(vec![4.0, 8.0, 12.0]), "{text}");
    }
}

#[test]
fn a_comma_is_in_a_number_where_something_else_separates_the_entries() {
    for text in ["2,5; 4", "2,5 mm, 4 mm", "2,5mm,4mm", "2,5 mm (0.1 in; 0.25 cm), 4 mm"] {
        assert_eq!(holes(text), Ok(vec![2.5, 4.0]), "{text}");
    }
}

#[test]
fn a_comma_that_may_be_either_is_refused() {
    for text in ["150,250,350", "[15,25]", "15,25 mm", "1,250.5", "15,25, 35", "4,8,12 mm"] {
        assert_eq!(holes(text), Err(ErrorKind::Ambiguous), "{text}");
    }
}

#[test]
fn the_length_of_an_array_decides_what_a_comma_means() {
    let mut plate = Plate::default();
    for (text, size) in [("220,250", [220.0, 250.0]), ("2,5, 3,5", [2.5, 3.5])] {
        plate.set_by_name("size", text).unwrap();
        assert_eq!(plate.size, size);
    }
    assert_eq!(plate.set_by_name("size", "220,250,300").unwrap_err().kind(), ErrorKind::OutOfRange);
    plate.set_by_name("outline", "[[0,0],[10,20]]").unwrap();
    assert_eq!(plate.outline, [[0.0, 0.0], [10.0, 20.0]]);
}

#[test]
fn one_comma_is_in_a_number_where_each_entry_needs_a_unit() {
    let mut plate = Plate::default();
    plate.set_by_name("shims", "0,25 mm").unwrap();
    assert_eq!(plate.shims, [0.25]);
    let error = plate.set_by_name("shims", "150,250,350 mm").unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Ambiguous);
}
