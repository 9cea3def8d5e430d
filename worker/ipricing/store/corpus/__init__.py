"""What was read: files, their contents, versions and saved questions."""
