# docker build -t copse . && docker run -i copse < instances/hubs-yes.gr
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN ci/release.sh --binaries && mkdir unpacked && tar -xzf target/release/*.tar.gz --strip-components=1 -C unpacked

FROM eclipse-temurin:17-jre
WORKDIR /opt/copse
COPY --from=build /src/unpacked .
# A first run writes the class-data archives, which the plain user could not.
RUN bin/copse --version && bin/copse-check --help
USER 10001
ENTRYPOINT ["/opt/copse/bin/copse"]
