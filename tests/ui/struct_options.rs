use measure::prelude::*;

#[derive(Measured)]
union Shape {
    side: u8,
}

#[derive(Measured)]
#[measure(nwe, unit = "mm", default = true, from_pair, crate = 5)]
struct Misspelled {
    #[measure]
    count: u8,
}

#[derive(Measured)]
#[measure(new, check = "Self::is_valid")]
struct Checked {
    #[measure]
    count: u8,
}

#[derive(Measured)]
#[measure(computed(area = Self::one), computed(half: u8 = "Self::one"))]
#[measure(computed(whole: u8 = Self::one, min = 1))]
struct Computed {}

impl Computed {
    fn one(&self) -> u8 {
        1
    }
}

fn call(computed: &Computed) -> Result<u8, measure::Error> {
    let _ = (Misspelled::new(1).count(), Misspelled::default());
    let _ = Misspelled::from_pairs([("count", "1")]);
    Checked::new(1)?.set_count(2)?;
    Ok(computed.area() + computed.half() + computed.whole())
}

fn main() {}
