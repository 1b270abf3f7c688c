//! A formula as one line of text.

use super::node::Node;
use crate::units::with_unit;

pub fn text(node: &Node) -> String {
    let mut line = String::new();
    write(node, &mut line);
    line
}

fn write(node: &Node, line: &mut String) {
    match node {
        Node::Literal(text) | Node::Symbol(text) => line.push_str(text),
        Node::Value(number, unit) => line.push_str(&with_unit(number, unit)),
        Node::Chain(terms) => {
            for (index, (operator, term)) in terms.iter().enumerate() {
                match (index, *operator) {
                    (0, sign) => line.push_str(sign),
                    (_, ",") => line.push_str(", "),
                    _ => line.extend([" ", operator, " "]),
                }
                write(term, line);
            }
        }
        Node::Product(factors) => {
            let times = if node.has_values() { " × " } else { " " };
            for (index, factor) in factors.iter().enumerate() {
                line.push_str(if index == 0 { "" } else { times });
                write(factor, line);
            }
        }
        Node::Fraction(left, right) | Node::Power(left, right) => {
            write(left, line);
            line.push_str(if matches!(node, Node::Power(..)) { "^" } else { " / " });
            write(right, line);
        }
        Node::Call { name, squared, argument } => {
            line.extend([*name, if *squared { "²(" } else { "(" }]);
            write(argument.ungrouped(), line);
            line.push(')');
        }
        Node::Group(inner) => {
            line.push('(');
            write(inner, line);
            line.push(')');
        }
    }
}
