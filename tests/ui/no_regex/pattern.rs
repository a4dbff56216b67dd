use measure::prelude::*;

#[derive(Measured)]
struct Part {
    #[measure(pattern = "[a-z]+")]
    name: String,
}

fn call(part: &mut Part) -> Result<(), measure::Error> {
    part.set_name("a".to_owned())
}

fn main() {}
