//! Answers one request a line, each as JSON:
//! `echo '{"calculator": "aged-k0", "inputs": {"plasticityIndex": 40}}' | cargo run --example calculate`

use serde_json::Value;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for line in std::io::stdin().lines() {
        let mut request: Value = serde_json::from_str(&line?)?;
        let inputs = request["inputs"].take();
        match jiban::calculate(&jiban::Request::new(request["calculator"].as_str().unwrap_or_default(), inputs)) {
            Ok(answer) => println!("{}", serde_json::to_string(&answer)?),
            Err(refusal) => println!("{}", serde_json::to_string(&refusal)?),
        }
    }
    Ok(())
}
