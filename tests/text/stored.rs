//! Units that earlier releases wrote keep their meaning. The files record each text with the kind
//! and the size that it had.

use measure::AnyQuantity;

#[test]
fn the_text_of_every_released_unit_keeps_its_kind_and_its_size() {
    let files =
        [include_str!("../stored/v1/units.tsv"), include_str!("../stored/v1_more/units.tsv")];
    let rows: Vec<_> = files.iter().flat_map(|file| file.lines().skip(1)).collect();
    assert!(rows.len() > 650);
    for row in rows {
        let [text, kind, size] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let (read, meant) = (AnyQuantity::parse(text).unwrap(), AnyQuantity::parse(size).unwrap());
        assert_eq!(read.kind().unwrap().name(), kind, "{text}");
        let error = read.try_to(meant.unit()).unwrap().number() / meant.number() - 1.0;
        assert!(error.abs() < 1e-11, "{text} is {read:?}, and was {size}");
    }
}
