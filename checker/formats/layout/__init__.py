"""What pages do to a document in any format: running headers, page breaks, the contents and the outline."""
