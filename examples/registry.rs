//! Keeps structs of different types in one map as `dyn Measured`, and creates and edits them by
//! name. It reads commands such as these from standard input:
//!
//! ```text
//! new valve inlet bore=2in open=yes
//! set pump.pressure 45 psi
//! get pump.pressure bar
//! list
//! ```

use std::collections::BTreeMap;
use std::error::Error;
use std::process::ExitCode;

use measure::prelude::*;

#[derive(Measured)]
#[measure(from_pairs)]
struct Pump {
    #[measure(min = 0, max = "16 bar")]
    pressure: Pressure,
    #[measure(unit = "L/min", min = 0, default = 20)]
    flow: f64,
}

#[derive(Measured)]
#[measure(from_pairs)]
struct Valve {
    #[measure(unit = "mm", readonly)]
    bore: f64,
    #[measure(default)]
    open: bool,
}

type Registry = BTreeMap<String, Box<dyn Measured>>;
type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// Builds a pump or a valve from words such as `bore=2in`.
fn create(kind: &str, pairs: &[&str]) -> Outcome<Box<dyn Measured>> {
    let pairs =
        pairs.iter().map(|pair| pair.split_once('=').ok_or(format!("`{pair}` is not key=value")));
    let pairs = pairs.collect::<Result<Vec<_>, _>>()?;
    Ok(match kind {
        "pump" => Box::new(Pump::from_pairs(pairs)?),
        "valve" => Box::new(Valve::from_pairs(pairs)?),
        _ => return Err(format!("there is no `{kind}`: make a pump or a valve").into()),
    })
}

/// Splits a target such as `pump.pressure` into the instance `pump` and the path `pressure`.
fn find<'r, 't>(
    registry: &'r mut Registry,
    target: &'t str,
) -> Outcome<(&'r mut dyn Measured, &'t str)> {
    let (name, path) = target.split_once('.').ok_or("expected NAME.FIELD")?;
    Ok((registry.get_mut(name).ok_or(format!("nothing is called `{name}`"))?.as_mut(), path))
}

fn run(registry: &mut Registry, command: &str) -> Outcome {
    match command.split_whitespace().collect::<Vec<_>>().as_slice() {
        [] => {}
        ["new", _, name, ..] if registry.contains_key(*name) => Err(format!("`{name}` exists"))?,
        ["new", kind, name, pairs @ ..] => {
            drop(registry.insert(name.to_string(), create(kind, pairs)?))
        }
        ["set", target, value @ ..] => {
            let (instance, path) = find(registry, target)?;
            instance.set_by_name(path, &value.join(" "))?;
        }
        ["get", target, unit @ ..] => match (find(registry, target)?, unit.join(" ").as_str()) {
            ((instance, path), "") => println!("{}", instance.get_by_name(path)?),
            ((instance, path), unit) => println!("{} {unit}", instance.convert(path, unit)?),
        },
        ["list"] => {
            for (name, instance) in &*registry {
                for field in instance.fields() {
                    println!("{name}.{} = {}", field.name(), instance.get_by_name(field.name())?);
                }
            }
        }
        _ => Err("the commands are new, set, get and list")?,
    }
    Ok(())
}

fn main() -> Outcome<ExitCode> {
    let (mut registry, mut status) = (Registry::new(), ExitCode::SUCCESS);
    run(&mut registry, "new pump pump pressure=3bar")?;
    run(&mut registry, "new valve drain bore=0.75in")?;
    for (number, line) in (1..).zip(std::io::stdin().lines()) {
        if let Err(error) = run(&mut registry, line?.trim_start_matches('\u{feff}')) {
            eprintln!("line {number}: {error}");
            status = ExitCode::FAILURE;
        }
    }
    Ok(status)
}
