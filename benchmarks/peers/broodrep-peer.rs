// Runs native broodrep for the benchmarks: broodrep-peer FILE...
// It answers the same requests as peer.js. docs/performance.md says how to use it.

use broodrep::{Replay, ReplaySection};
use std::error::Error;
use std::hint::black_box;
use std::io::{Cursor, stdin};
use std::ops::ControlFlow;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Returns a replay's frames, its number of commands and its scenario.
fn load(file: &str) -> Outcome<(u32, u64, Vec<u8>)> {
    let mut replay = Replay::new(Cursor::new(std::fs::read(file)?))?;
    let mut commands = 0;
    let _ = replay.visit_commands(|command| {
        black_box(command);
        commands += 1;
        ControlFlow::Continue(())
    })?;
    let map = replay.get_raw_section(ReplaySection::MapData)?;
    Ok((replay.frames(), commands, map.unwrap_or_default()))
}

fn answer(file: &str) -> Outcome<String> {
    let (frames, commands, map) = load(file)?;
    let sum = map.iter().fold(0i32, |sum, &byte| sum.wrapping_mul(31).wrapping_add(byte.into()));
    Ok(format!("{frames} {commands} {sum}"))
}

fn main() -> Outcome<()> {
    let files: Vec<String> = std::env::args().skip(1).collect();
    for request in stdin().lines() {
        match request?.as_str() {
            "run" => {
                for file in &files {
                    black_box(load(file)?);
                }
                println!();
            }
            "answer" => {
                let answers: Outcome<Vec<String>> = files.iter().map(|file| answer(file)).collect();
                println!("{}", answers?.join("\t"));
            }
            "cpu" => {
                let times = std::fs::read_to_string("/proc/self/schedstat")?;
                println!("{}", times.split(' ').next().unwrap_or_default());
            }
            other => return Err(format!("unknown request {other}").into()),
        }
    }
    Ok(())
}
