//! Writes a workbook around any sheet.

/// An xlsx file of one sheet, not deflated. It has only what the reader looks at.
pub fn workbook(sheet: &[u8], strings: &str) -> Vec<u8> {
    let parts: [(&str, &[u8]); 4] = [
        ("xl/workbook.xml", br#"<sheet r:id="a"/>"#),
        ("xl/_rels/workbook.xml.rels", br#"<Relationship Id="a" Target="sheet.xml"/>"#),
        ("xl/sharedStrings.xml", strings.as_bytes()),
        ("xl/sheet.xml", sheet),
    ];
    let word = |number: usize| (number as u32).to_le_bytes();
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    for (name, content) in parts {
        let facts = [crc32fast::hash(content) as usize, content.len(), content.len(), name.len()].map(word).concat();
        let start = word(archive.len());
        directory.extend([b"PK\x01\x02", &[0; 12][..], &facts, &[0; 10], &start, name.as_bytes()].concat());
        archive.extend([b"PK\x03\x04", &[0; 10][..], &facts, name.as_bytes(), content].concat());
    }
    [&archive[..], &directory, b"PK\x05\x06", &[0; 12], &word(archive.len()), &[0; 2]].concat()
}
