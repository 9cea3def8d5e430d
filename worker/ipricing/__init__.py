"""Analyse SaaS pricings written in Pricing2Yaml."""
