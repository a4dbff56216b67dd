use measure::prelude::*;

#[derive(Measured)]
#[measure(serde, schemars)]
#[serde(deny_unknown_fields)]
struct Door {
    #[measure]
    height: Length,
}

fn main() {
    Door { height: Length::default() }.height();
}
