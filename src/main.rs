//! The `strtutor` program.

fn main() -> std::process::ExitCode {
    strtutor::run()
}
