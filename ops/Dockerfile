# One image for every role. Build it from the repository's root: docker build -f ops/Dockerfile .
FROM python:3.13-slim-bookworm AS build
COPY . /source
RUN python -m venv /opt/ipricing && /opt/ipricing/bin/pip install --no-cache-dir /source

FROM python:3.13-slim-bookworm
RUN apt-get update \
    && apt-get install --yes --no-install-recommends git minizinc openssh-client \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --create-home --home-dir /var/lib/ipricing ipricing
COPY --from=build /opt/ipricing /opt/ipricing
ENV PATH=/opt/ipricing/bin:$PATH \
    IPRICING_HOME=/var/lib/ipricing \
    PYTHONUNBUFFERED=1
USER 10001
WORKDIR /var/lib/ipricing
EXPOSE 8000
ENTRYPOINT ["ipricing"]
CMD ["--help"]
