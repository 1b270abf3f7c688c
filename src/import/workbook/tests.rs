//! One sheet with every kind of cell, as `XlsxWriter`, xlwt and odfpy save it. The first two count dates from 1904.

use std::io::{Cursor, Write};

use super::{Fault, open};

const SAMPLES: [&[u8]; 3] = [
    include_bytes!("../../../tests/files/workbooks/cells.xlsx"),
    include_bytes!("../../../tests/files/workbooks/cells.xls"),
    include_bytes!("../../../tests/files/workbooks/cells.ods"),
];

#[test]
fn every_format_gives_the_same_cells() {
    let expected = [
        (1, vec!["Plate", "Plate", "7", "", "x"]),
        (3, vec!["110%", "97.7", "97.7%"]),
        (4, vec!["2026-04-01", "2026-04-01T10:00:00"]),
        (5, vec!["10:00:00", "36:00:00", "24:00:00"]),
        (6, vec!["=?"]),
    ];
    for bytes in SAMPLES {
        let sheets = open(bytes).unwrap();
        let listed: Vec<_> = sheets.iter().map(|sheet| (&*sheet.name, sheet.hidden)).collect();
        assert_eq!(listed, [("Cells", false), ("Old", true)]);
        let grid = sheets[0].grid().unwrap();
        assert_eq!(grid.rows().map(|row| (row.line, row.cells().collect::<Vec<_>>())).collect::<Vec<_>>(), expected);
        let codes: Vec<_> = sheets[0].notices().iter().map(|notice| notice.code).collect();
        assert_eq!(codes, ["hidden-rows", "hidden-columns", "uncalculated"]);
    }
}

#[test]
fn a_workbook_that_is_cut_short_is_refused() {
    for bytes in SAMPLES {
        assert!(matches!(open(&bytes[..bytes.len() / 3]), Err(Fault::Damaged)));
    }
}

#[test]
fn a_password_is_named() {
    // An encrypted xlsx file, and an xls file whose second record is FilePass.
    for (name, content) in [("EncryptedPackage", &b""[..]), ("Workbook", b"\x09\x08\x02\0\0\x06\x2F\0\x02\0\x01\0")] {
        let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
        file.create_stream(name).unwrap().write_all(content).unwrap();
        assert!(matches!(open(file.into_inner().get_ref()), Err(Fault::Locked)));
    }
}
