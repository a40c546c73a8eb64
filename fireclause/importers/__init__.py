"""Other programs' files as blocks and arrays: tables, SAF workbooks and gas records."""
