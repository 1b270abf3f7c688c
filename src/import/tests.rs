use super::export::csv;

#[test]
fn exported_text_cannot_become_a_formula() {
    let rows = [["=1+1", "-1.5", "a,\"b\""], ["@x", "＝SUM(A1)", "-2+3"]].map(|row| row.map(str::to_owned).to_vec());
    assert_eq!(csv(&rows), "\u{feff}'=1+1,-1.5,\"a,\"\"b\"\"\"\r\n'@x,'＝SUM(A1),'-2+3\r\n");
}
