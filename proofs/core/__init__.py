"""The trusted part. It decides a formula, and alone can say `proved` or `refuted`."""
